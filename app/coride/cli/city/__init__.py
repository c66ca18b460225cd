"""`coride city`"""

from typer import Typer

from coride.cli.city import calibrating, importing, places

app = Typer(help="Import a city, learn its speeds, and find places and routes.", no_args_is_help=True)
app.command("import")(importing.import_city)
app.command()(calibrating.calibrate)
app.command()(places.route)
app.command()(places.find)
app.command()(places.save)
