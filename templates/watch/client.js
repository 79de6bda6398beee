// Keeps a page served by `cohortpress watch` current. Only what differs is replaced, so the scroll position stays.
(() => {
  const { events, version } = document.currentScript.dataset;
  let shown = version;
  let wanted = version;
  let isUpdating = false;

  const isLike = (a, b) => a.nodeName === b.nodeName && a.id === b.id;

  function morph(current, next) {
    if (current.isEqualNode(next)) return;
    if (current.nodeType !== Node.ELEMENT_NODE) {
      current.nodeValue = next.nodeValue;
      return;
    }
    for (const { name } of [...current.attributes]) {
      // What the reader has opened stays open.
      if (!next.hasAttribute(name) && name !== 'open') current.removeAttribute(name);
    }
    for (const attribute of next.attributes) {
      if (current.getAttribute(attribute.name) !== attribute.value) current.setAttributeNode(attribute.cloneNode());
    }
    morphChildren(current, next);
  }

  function morphChildren(current, next) {
    const [old, fresh] = [[...current.childNodes], [...next.childNodes]];
    let anchor = null;
    // Matching the end first keeps all that follows an inserted paragraph in place.
    while (old.length > 0 && fresh.length > 0 && old.at(-1).isEqualNode(fresh.at(-1))) {
      anchor = old.pop();
      fresh.pop();
    }
    fresh.forEach((node, index) => {
      if (index >= old.length) current.insertBefore(node, anchor);
      else if (isLike(old[index], node)) morph(old[index], node);
      else old[index].replaceWith(node);
    });
    for (const node of old.slice(fresh.length)) node.remove();
  }

  async function update() {
    if (isUpdating) return;
    isUpdating = true;
    try {
      while (shown !== wanted) {
        const asked = wanted;
        const response = await fetch(location.pathname);
        if (!response.ok) return;
        const next = new DOMParser().parseFromString(await response.text(), 'text/html');
        morph(document.documentElement, next.documentElement);
        shown = asked;
      }
    } finally {
      isUpdating = false;
    }
  }

  new EventSource(events).addEventListener('message', ({ data }) => {
    wanted = data;
    update();
  });
})();
