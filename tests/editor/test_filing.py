"""The end of a filing, in the browser: a Word copy for counsel, and the signed PDF archived."""

import pytest
from playwright.sync_api import expect

from tests.editor.pages import assert_accessible, button, downloaded, opened, tab
from tests.support import TRUCK, run_process

pytestmark = pytest.mark.slow


def test_the_word_copy_is_the_one_that_build_writes(page, editor):
    opened(page, editor, TRUCK.read_bytes())
    run_process("build", "--format", "docx", cwd=editor.root)
    assert downloaded(page, button(page, "Word")) == (editor.root / "output/s.docx").read_bytes()


def test_a_signed_copy_is_attached_and_handed_back(page, editor):
    opened(page, editor, TRUCK.read_bytes())
    tab(page, "Archive")
    button(page, "Save and archive").click()
    expect(button(page, "Attach a file to s@1")).to_be_visible()
    page.locator("#note").fill("As filed")
    with page.expect_file_chooser() as waiting:
        button(page, "Attach a file to s@1").click()
    name, data = "Signed #1 <é>.pdf", b"%PDF signed"
    waiting.value.set_files({"name": name, "mimeType": "application/pdf", "buffer": data})
    expect(page.locator("#message")).to_contain_text("Archived s@2: the files of s@1")
    expect(page.locator("#history")).to_contain_text("As filed")
    assert downloaded(page, page.get_by_role("link", name="Signed #1 _é_.pdf")) == data
    assert_accessible(page)
