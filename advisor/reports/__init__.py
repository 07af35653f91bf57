"""One report model, laid out as text, Markdown, HTML and PDF; also JSON and the CSV bill of materials."""
