import re

import yaml

import cierzo
from scripts import study_reference
from tests.support.needs import ROOT

PAGES = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]


def test_the_page_of_study_keys_is_up_to_date():
    assert study_reference.PAGE.read_text(encoding="utf-8") == study_reference.page(), "run scripts/study_reference.py"


def test_every_link_leads_to_a_file_and_the_readme_lists_every_page():
    for page in PAGES:
        for target in re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name} links to {target}"
    assert all(f"docs/{page.name}" in PAGES[0].read_text(encoding="utf-8") for page in PAGES[1:])


def test_the_first_study_in_the_manual_can_be_optimised():
    text = re.search(r"```yaml\n(.*?)```", (ROOT / "docs/study.md").read_text(encoding="utf-8"), re.DOTALL)[1]
    assert cierzo.optimise(cierzo.Study.model_validate(yaml.safe_load(text)), generations=1, seed=0).feasible
