package check

import (
	"fmt"
	"math"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene/property"
)

const (
	codeVolumeDiffers   code = "validation-volume"
	codeAreaDiffers     code = "validation-area"
	codeCentroidDiffers code = "validation-centroid"
)

// validationTolerance is a share of the volume, of the area, or of the diagonal of the bounds.
const validationTolerance = 0.01

// validations compares the exporter's own figures with the model. Hidden geometry counts too.
func (c *checker) validations() {
	m := newMeasurer(c.file)
	seen := map[*assembly.Vertex]bool{}
	var visit func(links []assembly.Link)
	visit = func(links []assembly.Link) {
		for _, link := range links {
			if v := link.To; link.File == nil && !seen[v] {
				seen[v] = true
				c.validatePart(m, v)
				visit(v.Links)
			}
		}
	}
	visit(c.Graph.Roots)
}

func (c *checker) validatePart(m *measurer, v *assembly.Vertex) {
	said := c.Properties.Parts[v.Entity]
	if v.Product == nil || said == nil {
		return
	}
	for _, figures := range said.Validations {
		what, got := fmt.Sprintf("part %q", v.Product.Name), m.whole(v)
		// Creo hangs the figures for all of a part's solids on an aspect that names the first.
		if figures.Region != nil {
			if own := m.region(figures.Region); fitsVolume(figures, own) || !fitsVolume(figures, got) {
				what, got = fmt.Sprintf("aspect #%d of %s", figures.Region.ID, what), own
			}
		}
		if !got.partial && !got.bounds.Empty() {
			c.compare(figures, got, what)
		}
	}
}

func fitsVolume(said *property.Validation, got extent) bool {
	return said.Volume != nil && math.Abs(got.volume / *said.Volume - 1) <= validationTolerance
}

func (c *checker) compare(said *property.Validation, got extent, what string) {
	e := c.Model.ByID(said.ID)
	differs := func(share float64) bool {
		c.result.Compared++
		if share > validationTolerance {
			return true
		}
		c.result.Agreed++
		return false
	}
	// An exporter writes zero for what it did not work out.
	isBlank := said.Volume != nil && *said.Volume == 0
	if said.Volume != nil && !isBlank && got.volume > 0 && differs(math.Abs(got.volume / *said.Volume - 1)) {
		c.warn(e, codeVolumeDiffers, "the file gives %s a volume of %.6g mm³, but its geometry has %.6g mm³ (%s)", what, *said.Volume, got.volume, change(*said.Volume, got.volume))
	}
	if said.Area != nil && *said.Area != 0 {
		// The figure may be that of the solids alone, or of the sheets too.
		area := got.solidArea + got.sheetArea
		if got.solidArea > 0 && math.Abs(got.solidArea-*said.Area) < math.Abs(area-*said.Area) {
			area = got.solidArea
		}
		if differs((math.Abs(area-*said.Area) - got.areaDoubt) / math.Abs(*said.Area)) {
			c.warn(e, codeAreaDiffers, "the file gives %s an area of %.6g mm², but its geometry has %.6g mm² (%s)", what, *said.Area, area, change(*said.Area, area))
		}
	}
	if said.Centroid != nil && !isBlank && got.volume > 0 {
		centroid := got.moment.Scale(1 / got.volume)
		distance := centroid.Dist(geom.FromArray(*said.Centroid))
		least := distance
		if got.mass > 0 { // for an assembly, some exporters give the centre of mass
			least = min(least, got.massMoment.Scale(1/got.mass).Dist(geom.FromArray(*said.Centroid)))
		}
		if differs(least / got.bounds.Diagonal()) {
			c.warn(e, codeCentroidDiffers, "the file puts the centroid of %s at %.5g, but its geometry has it at %.5g, %.3g mm away", what, *said.Centroid, centroid.Array(), distance)
		}
	}
}

func change(from, to float64) string {
	if ratio := to / from; ratio > 2 || ratio < 0.5 {
		return fmt.Sprintf("%.4g times as much", ratio)
	}
	return fmt.Sprintf("%+.1f%%", 100*(to/from-1))
}
