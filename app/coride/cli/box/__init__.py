"""`coride box`"""

from typer import Typer

from coride.cli.box import benching, decoding, enrolling, simulating

app = Typer(help="Decode frames, set a TaxiBox up over USB, or run virtual ones.", no_args_is_help=True)
app.command()(decoding.decode)
app.command()(simulating.simulate)
app.command()(benching.ports)
app.command()(benching.identify)
app.command()(benching.settings)
app.command("set")(benching.set_)
app.command()(benching.test)
app.command()(benching.monitor)
app.command()(benching.reboot)
app.command()(benching.reset)
app.command()(enrolling.enrol)
