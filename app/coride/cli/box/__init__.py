"""`coride box`"""

from typer import Typer

from coride.cli.box import decoding

app = Typer(help="Decode frames, set a TaxiBox up over USB, or run virtual ones.", no_args_is_help=True)
app.command()(decoding.decode)
