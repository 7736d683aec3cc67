"""Read a project again, with files that have changed only in memory."""

from collections.abc import Mapping
from dataclasses import replace

from calcdoc.inputs.editing.draft import Draft
from calcdoc.inputs.model import Project
from calcdoc.running.loading import read_project


def read_changed(project: Project, files: Mapping[str, bytes]) -> Project:
    """The project with these files in place of its own."""
    return replace(read_project(Draft(project.name, project.path, {**project.files, **files})), path=project.path)
