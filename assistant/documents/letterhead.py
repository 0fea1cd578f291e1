"""What heads every document: the user's company, and the date."""

from datetime import date

from acopla.assistant.documents.model import Text
from acopla.assistant.render.phrasebook import Phrasebook
from acopla.assistant.store.settings import Settings


def letterhead(settings: Settings, book: Phrasebook) -> Text:
    tax_id = settings.tax_id and book("sheet.tax_id", id=settings.tax_id)
    contact = " · ".join(filter(None, (tax_id, settings.phone, settings.email)))
    return Text(settings.company, "strong", "\n".join(filter(None, (settings.address, contact))))


def written_date(day: date, book: Phrasebook) -> str:
    return book("sheet.date", year=str(day.year), month=f"{day.month:02}", day=f"{day.day:02}")
