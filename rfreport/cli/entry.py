"""Where the command starts. Signals are caught before anything slow is imported."""

from rfreport.cli.stopping import stopping_cleanly


def main() -> None:
    with stopping_cleanly():
        from rfreport.cli import app

        app.main()
