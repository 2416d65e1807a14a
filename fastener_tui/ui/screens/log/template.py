"""The screen that writes an empty spreadsheet, to fill in and import."""

from pathlib import Path

from fastener_tui import commands
from fastener_tui.ui.screens.log.form import LogFormScreen, Typed, split_list
from fastener_tui.ui.widgets.form import Field, full_width
from fastener_tui.ui.widgets.path_field import default_folder_help, path_field, read_path
from inspections.logbook import Logbook
from inspections.logbook.importing.template import write_template
from srm_data.core.answers import Answer


class TemplateScreen(LogFormScreen):
    heading = "Write an empty spreadsheet"
    submit_label = "Write"

    def __init__(self) -> None:
        file = path_field("file", "inspections.xlsx", "Type a new name that ends in .xlsx or .csv.")
        checks_help = "Type the checks that need columns, such as hole; torque. Leave blank for all."
        super().__init__([file], [full_width(Field("check", label="Checks", help=checks_help))])
        self.introduction = (default_folder_help(Path.cwd()),)

    def submit(self, book: Logbook, typed: Typed) -> Answer:
        path = read_path(typed, "file").absolute()
        write_template(path, commands.loggable(), split_list(typed["check"].replace(",", ";")))
        return Answer(reasons=(f"The spreadsheet is saved as {path}.",))

    def succeeded(self, answer: Answer) -> None:
        self.view.show(answer)
