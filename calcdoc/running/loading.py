"""Read a project, calculating the values that its elements quote of each other."""

from calcdoc.inputs.folder import Folder
from calcdoc.inputs.model import Project
from calcdoc.inputs.reading import read_files
from calcdoc.running.references import look_up


def read_project(folder: Folder) -> Project:
    return read_files(folder, look_up)
