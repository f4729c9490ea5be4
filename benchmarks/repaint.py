"""From a changed field to the painted result, for every sheet's form in JupyterLab in Chromium."""

from itertools import count
from statistics import median

import calc
from benchmarks.timing import show
from tests.gallery import gallery

# These are not members: they draw a whole frame, under every load case.
_NO_TARGET = ("frame-analysis", "frame-loads", "frame-layout", "load-combinations")
# Takes a hundredth off a number with a unit, and times the frame after the last change to the form; 0 if none came.
_CHANGE = """(form, index) => new Promise((done) => {
  const fields = [...form.querySelectorAll(".epura-field:has(.epura-symbol)")];
  const isFilled = (field) => parseFloat(field.querySelector("input").value) && field.textContent.includes(", ");
  const input = fields.filter(isFilled)[index].querySelector("input"), start = performance.now();
  let painted = start, quiet = setTimeout(() => done(0), 3000);
  const observer = new MutationObserver(() => {
    requestAnimationFrame(() => setTimeout(() => { painted = performance.now(); }));
    clearTimeout(quiet);
    quiet = setTimeout(() => { observer.disconnect(); done(painted - start); }, 500);
  });
  observer.observe(form, { childList: true, subtree: true });
  input.value = input.value.replace(/[\\d.,]+/, (text) => (text.replace(",", ".") * 0.99).toPrecision(4));
  input.dispatchEvent(new Event("input", { bubbles: true }));
})"""


def run() -> None:
    with gallery() as open_form:
        for id in calc.sheets():
            if id in ("building", "materials"):  # one is timed on its own, and the other has no number to change
                continue
            form = open_form(id)
            trials = ([form.evaluate(_CHANGE, index) / 1000 for _run in range(4)][1:] for index in count())
            times = next(times for times in trials if all(times))
            is_stale = form.locator(".epura-stale").count() > 0
            name = f"{id} {'refused the change' if is_stale else 'repainted'}"
            show(name, median(times), None if id in _NO_TARGET or is_stale else 0.3)
