// Runs in a page of <iframe>s, one for each report and width, and writes what the browser laid out as JSON.
function crowdedLabels(page) {
  const faults = [];
  for (const svg of page.querySelectorAll("svg")) {
    const sheet = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
    const slack = sheet.width / 100; // a text's box is taller than its letters
    labels.forEach(([text, box], index) => {
      if (box.left < sheet.left || box.right > sheet.right || box.top < sheet.top || box.bottom > sheet.bottom + 1) {
        faults.push(`${svg.ariaLabel}: "${text}" is clipped`);
      }
      for (const [other, next] of labels.slice(index + 1)) {
        const wide = Math.min(box.right, next.right) - Math.max(box.left, next.left);
        const high = Math.min(box.bottom, next.bottom) - Math.max(box.top, next.top);
        if (wide > slack && high > slack) faults.push(`${svg.ariaLabel}: "${text}" overlaps "${other}"`);
      }
    });
  }
  return faults;
}

addEventListener("load", () => {
  const measured = {};
  for (const frame of document.querySelectorAll("iframe")) {
    const page = frame.contentDocument;
    const boxes = [page.documentElement, ...page.querySelectorAll(".scroll")];
    measured[frame.name] = {
      title: page.title,
      text: page.body.innerText,
      tags: [...new Set([...page.querySelectorAll("*")].map((element) => element.localName))],
      pictures: [...page.querySelectorAll("svg")].filter((svg) => svg.clientWidth > 200).map((svg) => svg.ariaLabel),
      overflow_px: Math.max(...boxes.map((box) => box.scrollWidth - box.clientWidth)),
      crowded: crowdedLabels(page),
    };
  }
  document.body.replaceChildren(encodeURIComponent(JSON.stringify(measured)));
});
