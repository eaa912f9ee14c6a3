package diffview

import (
	"bytes"
	"encoding/json"
	"html"
	"image"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// probe works the page's controls, and leaves what it saw in an attribute.
const probe = `<script>addEventListener("load", () => {
  const one = (s) => document.querySelector(s), shown = (s) => [...document.querySelectorAll(s)].filter((e) => e.getClientRects().length);
  // The picture that the browser finds at a share of the width is the one that a person sees.
  const seen = (share) => {
    const box = one("#wiper").getBoundingClientRect();
    return document.elementFromPoint(box.left + share * box.width, box.top + box.height * 0.6).alt;
  };
  const slide = (value) => {
    one("#slider").value = value;
    one("#slider").dispatchEvent(new Event("input"));
    return [seen(0.3), seen(0.7)];
  };
  const found = { Name: one("tbody th").textContent, File: one("h1 span").textContent, Ran: "ran" in window, Elements: shown("b").length };
  found.Wipes = [slide(50), slide(10), slide(90)];
  one("input[value=top]").click();
  found.Wipes.push(slide(50));
  found.Pins = [shown(".pin").length];
  one("tbody button").click();
  found.Pins.push(shown(".pin").length);
  found.Broken = [...document.images].filter((img) => !img.naturalWidth).length;
  document.body.dataset.found = JSON.stringify(found);
})</script>`

type findings struct {
	Name, File       string
	Ran              bool
	Elements, Broken int
	Wipes            [][2]string
	Pins             []int
}

func TestPageInBrowser(t *testing.T) {
	const name = `</th><b>bold</b><img src=x onerror="ran=1"><script>ran=1</script>&amp;`
	c := comparison(t, crate(name), crate(name, -10, 10))
	c.OldName = `"><b onclick=x>old`
	page, err := Page(t.Context(), c, Options{Size: image.Pt(160, 120)})
	if err != nil {
		t.Fatal(err)
	}
	if outside := regexp.MustCompile(`(src|href)="[^d]|url\(|@import`).Find(page); outside != nil {
		t.Errorf("the page needs another file: %s", outside)
	}
	dom := browse(t, bytes.Replace(page, []byte("</body>"), []byte(probe+"</body>"), 1))
	match := regexp.MustCompile(`<body data-found="([^"]*)"`).FindSubmatch(dom)
	if match == nil {
		t.Fatal("the probe did not finish")
	}
	var got findings
	if err := json.Unmarshal([]byte(html.UnescapeString(string(match[1]))), &got); err != nil {
		t.Fatal(err)
	}
	const old, now = "The old model, iso view", "The new model, iso view"
	want := findings{
		Name: name, File: c.OldName, Pins: []int{1, 2},
		Wipes: [][2]string{{old, now}, {now, now}, {old, old}, {"The old model, top view", "The new model, top view"}},
	}
	if d := cmp.Diff(want, got); d != "" {
		t.Errorf("(-want +got):\n%s", d)
	}
}

// browse returns a page as it stands once it has loaded.
func browse(t *testing.T, page []byte) []byte {
	t.Helper()
	var browser string
	// Chrome comes first: Ubuntu's chromium is a snap, which is slow to start.
	for _, name := range []string{"google-chrome", "google-chrome-stable", "chromium", "chromium-browser"} {
		if path, err := exec.LookPath(name); err == nil {
			browser = path
			break
		}
	}
	if browser == "" {
		t.Fatal("this test needs chromium or google-chrome on PATH: run scripts/packages --tests")
	}
	// A browser's helpers may write on after it has ended, which would fail the clean-up of t.TempDir.
	// A snap has a /tmp of its own, but can read the package's folder.
	parent := ""
	if _, err := os.Stat("/snap/bin/chromium"); err == nil {
		parent, _ = os.Getwd()
	}
	dir, err := os.MkdirTemp(parent, "stepshade-browser")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	path := filepath.Join(dir, "report.html")
	if err := os.WriteFile(path, page, 0o600); err != nil {
		t.Fatal(err)
	}
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
		"--disable-sync", "--user-data-dir=" + filepath.Join(dir, "profile"), "--window-size=1200,900", "--dump-dom",
	}
	if os.Geteuid() == 0 { // its sandbox refuses root
		args = append(args, "--no-sandbox")
	}
	cmd := exec.CommandContext(t.Context(), browser, append(args, (&url.URL{Scheme: "file", Path: filepath.ToSlash(path)}).String())...)
	var log bytes.Buffer
	cmd.Stderr = &log
	dom, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", browser, err, &log)
	}
	return dom
}
