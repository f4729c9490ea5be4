"""Turn a sheet into pictures to look at. Needs poppler's pdftoppm, and LibreOffice for --docx.

python -m tests.tools.preview SHEET_OR_FILE FOLDER [--lang en] [--docx] [--figures] [--text] [KEY=VALUE ...]
"""

import argparse
import subprocess
from pathlib import Path

from PIL import Image

from calc.draw.png import png
from calc.files import InputFile, read_input_file
from calc.registry import find_sheet
from calc.render.document import document
from calc.render.elements import Picture
from calc.report import export


def side_by_side(pages, folder, count):
    for start in range(0, len(pages), count):
        images = [Image.open(page) for page in pages[start : start + count]]
        spread = Image.new("RGB", (sum(image.width for image in images), images[0].height), "white")
        for index, image in enumerate(images):
            spread.paste(image, (index * images[0].width, 0))
        spread.save(path := folder / f"pages-{start + 1:02}.png")
        print(path)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("source")
    parser.add_argument("folder", type=Path)
    parser.add_argument("changes", nargs="*", help="inputs to change; an empty value removes one")
    parser.add_argument("--lang", default="ru")
    parser.add_argument("--docx", action="store_true", help="the Word document in place of the PDF")
    parser.add_argument("--figures", action="store_true", help="only the figures")
    parser.add_argument("--text", action="store_true", help="print the PDF's text")
    arguments = parser.parse_intermixed_args()
    source, folder = arguments.source, arguments.folder
    file = read_input_file(Path(source)) if "." in source else InputFile(source, find_sheet(source).example, {})
    inputs = {**file.inputs, **dict(change.split("=", 1) for change in arguments.changes)}
    calculation = find_sheet(file.sheet).solve(inputs, file.title)
    folder.mkdir(parents=True, exist_ok=True)
    if arguments.figures:
        pictures = [each for each in document(calculation, arguments.lang).elements if isinstance(each, Picture)]
        for number, each in enumerate(pictures, 1):
            (path := folder / f"figure-{number}.png").write_bytes(png(each.drawing))
            image = Image.open(path)
            image.resize((image.width * 3 // 5, image.height * 3 // 5)).save(path)
            print(path)
        return
    suffix = ".docx" if arguments.docx else ".pdf"
    (folder / f"sheet{suffix}").write_bytes(export(calculation, suffix, arguments.lang))
    if arguments.docx:
        profile = f"-env:UserInstallation={(folder / 'office').resolve().as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", "pdf", "sheet.docx"]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
    if arguments.text:
        subprocess.run(["pdftotext", "-layout", "sheet.pdf", "-"], cwd=folder, check=True)
        return
    for old in folder.glob("page*.png"):
        old.unlink()
    subprocess.run(["pdftoppm", "-r", "75", "-png", "sheet.pdf", "page"], cwd=folder, check=True)
    side_by_side(sorted(folder.glob("page-*.png")), folder, 3)


if __name__ == "__main__":
    main()
