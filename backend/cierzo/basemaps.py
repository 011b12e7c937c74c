"""The public tile servers that maps offer."""

from pydantic import BaseModel, Field


class Basemap(BaseModel):
    name: str
    url: str
    attribution: str = Field(description="Plain text.")
    max_zoom: int = 19


PUBLIC_BASEMAPS = [
    Basemap(
        name="Street", url="https://tile.openstreetmap.org/{z}/{x}/{y}.png", attribution="© OpenStreetMap contributors"
    ),
    Basemap(
        name="Satellite",
        url="https://server.arcgisonline.com/ArcGIS/rest/services/World_Imagery/MapServer/tile/{z}/{y}/{x}",
        attribution="© Esri, Maxar, Earthstar Geographics",
    ),
    Basemap(
        name="Topographic",
        url="https://{s}.tile.opentopomap.org/{z}/{x}/{y}.png",
        attribution="© OpenStreetMap contributors, SRTM; style © OpenTopoMap (CC BY-SA)",
        max_zoom=17,
    ),
]
