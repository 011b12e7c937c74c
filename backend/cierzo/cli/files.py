"""`cierzo example` and `cierzo inspect`."""

from argparse import Namespace

from cierzo.cli import folder
from cierzo.errors import InputError
from cierzo.examples import EXAMPLES, example_files
from cierzo.formats.files import Files
from cierzo.formats.summary import summarise


def example(arguments: Namespace) -> None:
    if arguments.name is None:
        for name, each in EXAMPLES.items():
            print(f"{name}  {each.description}")
        return
    contents = example_files(arguments.name)
    if arguments.folder is None:
        raise InputError(f"Name a folder to write to: cierzo example {arguments.name} DIR")
    for name, content in contents.items():
        path = arguments.folder / name
        if path.exists() and (not path.is_file() or path.read_bytes() != content):
            raise InputError(f"{path} exists, and would be overwritten. Choose another folder.")
    folder.write(arguments.folder, contents)
    print(f"Wrote {arguments.folder / 'study.yaml'}")


def inspect(arguments: Namespace) -> None:
    summary = summarise(arguments.file.name, Files.in_folder(arguments.file.parent.resolve()))
    if arguments.json:
        print(summary.model_dump_json(indent=2))
        return
    print(f"{summary.format}: {summary.name}" if summary.name else summary.format)
    for key, value in summary.figures.items():
        print(f"  {key:<30}{'not given' if value is None else value}")
