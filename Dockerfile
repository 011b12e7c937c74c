FROM python:3.11-slim AS build
COPY . /source
RUN pip wheel --no-deps --wheel-dir /wheels /source

FROM python:3.11-slim
# rasterio's GDAL links to the system's expat.
RUN apt-get update && apt-get install --yes --no-install-recommends libexpat1 && rm -rf /var/lib/apt/lists/*
COPY --from=build /wheels /source/constraints.txt /wheels/
RUN pip install --no-cache-dir --constraint /wheels/constraints.txt /wheels/*.whl
RUN useradd --create-home cierzo
USER cierzo
WORKDIR /home/cierzo
EXPOSE 8000
ENTRYPOINT ["cierzo"]
CMD ["serve", "--no-browser", "--host", "0.0.0.0", "--port", "8000"]
