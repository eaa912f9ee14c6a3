package main

import (
	"unicode/utf8"

	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
)

// infoView is a picture that the file defines, by the name that --view takes.
type infoView struct {
	ID   int64  `json:"id"`
	Name string `json:"name"`
	Kind string `json:"kind"`

	detail string
}

func listViews(s *scene.Scene) []infoView {
	views := []infoView{}
	for i, area := range s.Areas {
		cameras := 0
		for _, panel := range area.Panels {
			if panel.Camera != nil {
				cameras++
			}
		}
		detail := "presentation area, " + decimal(area.Width) + " × " + decimal(area.Height) + " mm, " + words.Count(cameras, "view")
		if i == 0 {
			detail += " (the default picture)"
		}
		views = append(views, infoView{area.ID, area.Name, "area", detail})
	}
	for _, view := range s.Views {
		detail := "saved view"
		if n := len(view.Annotations); n > 0 {
			detail += ", " + words.Count(n, "annotation")
		}
		if n := len(view.Camera.Sections); n > 0 {
			detail += ", " + words.Count(n, "section plane")
		}
		views = append(views, infoView{view.ID, view.Name, "saved", detail})
	}
	return views
}

func (d *dataSheet) views(views []infoView) {
	if len(views) > 0 {
		d.heading("Views")
	}
	const narrowest, widest = 11, 32
	width := narrowest
	for _, view := range views {
		width = max(width, min(utf8.RuneCountInString(view.Name)+1, widest))
	}
	for _, view := range views {
		d.line("  %-*s %s", width, view.Name, view.detail)
	}
}
