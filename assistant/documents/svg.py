"""A drawing as SVG."""

from html import escape

from acopla.assistant.documents.drawing import HEIGHT, LABEL_HEIGHT, WIDTH, Drawing, Label, Shape
from acopla.assistant.documents.model import INK


def as_svg(drawing: Drawing, title: str) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 {WIDTH:g} {HEIGHT:g}" '
        f'width="{WIDTH * 5:g}" height="{HEIGHT * 5:g}" font-family="sans-serif" font-size="{LABEL_HEIGHT}" '
        f'text-anchor="middle" fill="{INK}"><title>{escape(title)}</title>'
        '<rect width="100%" height="100%" fill="#fff"/>'
        f"{''.join(map(_shape, drawing.shapes))}{''.join(map(_label, drawing.labels))}</svg>"
    )


def _shape(shape: Shape) -> str:
    pen = shape.pen
    points = " ".join(f"{x:.2f},{y:.2f}" for x, y in shape.points)
    dashes = ' stroke-dasharray="1.2 0.6"' if pen.dashed else ""
    return (
        f'<{"polygon" if pen.fill else "polyline"} points="{points}" fill="{pen.fill or "none"}" '
        f'stroke="{pen.stroke}" stroke-width="{pen.width}"{dashes}/>'
    )


def _label(label: Label) -> str:
    turn = " rotate(-90)" if label.direction == "upright" else ""
    return f'<text transform="translate({label.x:.2f} {label.y:.2f}){turn}">{escape(label.text)}</text>'
