"""Take a picture of forms in Chromium, in both languages, with their folds open.

python -m tests.tools.forms FOLDER [SHEET ...]
"""

import argparse
from pathlib import Path

import calc
from calc.core.catalogue import LANGUAGES
from tests.gallery import gallery

_CLOSED_FOLD = ".epura-inputs .jupyter-widget-Collapse:not(.jupyter-widget-Collapse-open) > :first-child"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("sheets", nargs="*", default=calc.sheets())
    arguments = parser.parse_args()
    with gallery(height=3000) as open_form:
        for id in arguments.sheets:
            for lang in LANGUAGES:
                form = open_form(id, lang)
                for fold in form.locator(_CLOSED_FOLD).element_handles()[:-1]:  # the last is the title block
                    fold.evaluate("element => element.click()")
                form.page.wait_for_timeout(300)
                form.screenshot(path=(path := arguments.folder / f"{id}-{lang}.png"))
                print(path, flush=True)


if __name__ == "__main__":
    main()
