import json

from acopla.assistant.cli.main import main

FAN = "fan, 11 kW, 1450 rpm"


def test_a_setting_is_set_shown_and_unset(capsys):
    main(["config", "set", "company", "Talleres", "Ebro"])
    main(["config", "get", "company"])
    assert capsys.readouterr().out == "company   Talleres Ebro\nTalleres Ebro\n"
    main(["config", "unset", "company"])
    main(["config"])
    assert "Ebro" not in capsys.readouterr().out


def test_the_language_setting_holds_unless_the_command_gives_one(capsys):
    main(["config", "set", "language", "es"])
    main(["ask", FAN, "--json"])
    main(["ask", FAN, "--json", "--lang", "en"])
    answers = capsys.readouterr().out.splitlines()[1:]
    assert [json.loads(answer)["language"] for answer in answers] == ["es", "en"]


def test_damaged_settings_do_not_cost_the_answer(home, capsys):
    home.mkdir()
    (home / "settings.toml").write_text("language = ")
    assert main(["ask", FAN, "--json"]) == 0
    output, errors = capsys.readouterr()
    assert json.loads(output)["status"] == "selected"
    assert "settings were not used" in errors
