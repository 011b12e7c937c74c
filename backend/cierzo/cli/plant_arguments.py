"""The arguments of `cierzo plant`."""

import argparse


def add_plant_actions(plant: argparse.ArgumentParser) -> None:
    plant.add_subparsers(dest="action", required=True, metavar="ACTION")
