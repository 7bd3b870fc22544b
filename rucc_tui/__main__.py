"""The entry point. It alone joins the command line to the app, so that neither pays for importing the other."""

import sys
from typing import TYPE_CHECKING

from rucc_tui.cli.ctrl_c import never_missing_ctrl_c
from rucc_tui.cli.terminal import guarded, require_terminal

if TYPE_CHECKING:
    from rucc_tui.library.launch import Launch


def _open_app(launch: "Launch | None" = None) -> None:
    require_terminal()
    from rucc_tui.ui.app import run

    run(launch)


def main() -> None:
    with guarded(), never_missing_ctrl_c():
        if len(sys.argv) == 1:
            _open_app()
        else:
            from rucc_tui.cli.commands import app

            app(obj=_open_app, prog_name="rucc-tui")


if __name__ == "__main__":
    main()
