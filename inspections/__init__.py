"""What the technician found: the checks and the logbook. Programs reach them through `fastener_tui.ask`."""
