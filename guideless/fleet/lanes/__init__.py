"""Where a body of some size can go on a site, and with which headings."""
