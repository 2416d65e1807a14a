"""What the manuals and catalogs say. Only `srm_data.units` is public: see docs/python.md."""
