from tests.support import servers
from tests.support.browser import Planner, expect
from tests.support.samples import study


def test_the_page_follows_its_run_again_after_the_server_is_killed_and_saves_what_was_edited(browser, tmp_path):
    port = servers.free_port()
    with servers.app(tmp_path, port=port) as first:
        planner = Planner(browser, first)
        planner.open_study(study(search={"max_turbines": 6}), "optimise")
        planner.optimise(600)
        expect(planner.page.locator("path.cable").first).to_be_attached(timeout=120_000)
        first.server.kill()
        lost = planner.page.get_by_text("The connection to the server was lost")
        expect(lost).to_be_visible()
        planner.field("Project name").fill("Typed meanwhile")
        planner.field("Project name").press("Tab")
        expect(planner.page.locator(".save-state")).to_contain_text("does not answer")
    with servers.app(tmp_path, port=port):
        expect(lost).to_be_hidden()
        assert planner.saved_study()["name"] == "Typed meanwhile"
        planner.button("Stop and keep the best").click()
        expect(planner.page.get_by_role("heading", name="Stopped")).to_be_visible(timeout=120_000)
        assert planner.run_state()["best"]["assessment"]["feasible"]
        planner.context.close()
    assert [each for each in planner.faults if "net::ERR_" not in each] == []
