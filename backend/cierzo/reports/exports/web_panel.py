"""What stands beside the web map: its title, key figures and legend."""

import shapely

from cierzo.assessment.noise_maps import MAP_HEIGHT_M
from cierzo.reports.blocks import Subject
from cierzo.reports.exports.cards import as_html
from cierzo.reports.exports.key_figures import key_figures, verdict
from cierzo.reports.exports.layers import BROKEN_COLOUR, Layer

_MOST_LISTED = 5


def legend_entry(subject: Subject, layer: Layer) -> str:
    """The legend is also the switch of layers."""
    look, dimensions = layer.look, shapely.get_dimensions(layer.shapes).max()
    kind = f"spot {layer.name}" if dimensions == 0 else "line" if dimensions == 1 else "area"
    style = f"color:{look.colour};--width:{look.width_px}px;--dash:{'dashed' if look.is_dashed else 'solid'}"
    fill = f"{look.colour}{round(255 * look.fill_opacity):02x}"
    entry = f'<i class="swatch {kind}" style="{style};--fill:{fill}"></i>' + subject.say(f"layer.{layer.name}")
    if any(feature.is_broken for feature in layer.features):
        mark = f'<i class="swatch spot broken" style="color:{BROKEN_COLOUR}"></i>'
        entry += f"<small>{mark}{subject.say('map.broken')}</small>"
    return entry


def north_arrow(subject: Subject) -> str:
    return (
        f'<svg role="img" aria-label="{subject.say("export.north")}" width="28" height="48" viewBox="0 0 28 48">'
        '<text x="14" y="14">N</text><path d="M14 18l10 27-10-7-10 7z"/></svg>'
    )


def panel(subject: Subject) -> str:
    say, assessment = subject.say, subject.assessment
    figures = "".join(
        f"<div><dt>{each.label}</dt><dd><b>{say.fixed(each.value, each.decimals)}</b> {as_html(each.unit)}</dd></div>"
        for each in key_figures(subject)
    )
    broken = [say.notice(violation) for violation in assessment.violations[:_MOST_LISTED]]
    broken += ["…"] * (len(assessment.violations) > _MOST_LISTED)
    listed = "".join(f"<li>{as_html(line)}</li>" for line in broken)
    status = (
        f"<details><summary>{verdict(subject)}</summary><ul>{listed}</ul></details>" if broken else verdict(subject)
    )
    has_modes = any(mode for turbine in assessment.turbines for mode in turbine.modes)
    contours = say("export.night_contours" if has_modes else "export.contours", height=MAP_HEIGHT_M)
    notes = [contours] * bool(assessment.turbines)
    notes.append(say("export.local" if subject.problem.frame.is_local else "export.online"))
    return (
        f"<aside><p>{say('title')}</p><h1>{as_html(subject.problem.study.name)}</h1>"
        f'<div class="verdict {"bad" if broken else "good"}">{status}</div><dl>{figures}</dl>'
        f'<h2>{say("export.legend")}</h2><div id="legend"></div><p>{" ".join(notes)}</p></aside>'
    )
