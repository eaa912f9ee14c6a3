package props

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/scene/property"
)

// CodeToleranceInvalid is the code for a tolerance table or cell that cannot be used.
const CodeToleranceInvalid diag.Code = "tolerance-invalid"

// ReadTolerances returns the default tolerances of each product_definition that has some.
func ReadTolerances(model *schema.Model) (map[schema.Entity]*property.Tolerances, []diag.Finding) {
	tables := model.All(schema.DefaultToleranceTable)
	if len(tables) == 0 {
		return nil, nil
	}
	relationships := model.Referrers(schema.RepresentationRelationship, "rep_1")
	links := model.Referrers(schema.PropertyDefinitionRepresentation, "used_representation")
	parts := map[schema.Entity]*property.Tolerances{}
	var findings []diag.Finding
	for _, e := range tables {
		table, faults := readToleranceTable(e)
		findings = append(findings, faults...)
		used := false
		for _, relationship := range relationships[e] {
			setting := relationship.Ref("rep_2")
			table.Class = toleranceClass(setting)
			for _, link := range links[setting] {
				if part := toleranceOwner(link.Ref("definition")); part.Valid() && len(table.Cells) > 0 {
					parts[part] = cmp.Or(parts[part], new(property.Tolerances))
					parts[part].Tables, used = append(parts[part].Tables, table), true
				}
			}
		}
		if !used {
			findings = append(findings, e.Finding(diag.Warning, CodeToleranceInvalid, "the tolerance table is empty or tied to no part, and is left out"))
		}
	}
	for _, t := range parts {
		slices.SortStableFunc(t.Tables, func(a, b property.ToleranceTable) int { return cmp.Compare(tableRank(a.Name), tableRank(b.Name)) })
	}
	return parts, findings
}

// tableRank puts last the tables that ISO 2768 has for radii and chamfers alone.
func tableRank(name string) int {
	name, _, _ = strings.Cut(strings.ToLower(name), "except")
	if strings.Contains(name, "broken") || strings.Contains(name, "chamfer") || strings.Contains(name, "radi") {
		return 1
	}
	return 0
}

func itemName(item schema.Entity) string {
	return strings.ReplaceAll(strings.ToLower(strings.TrimSpace(item.Get("name").Text())), "_", " ")
}

func toleranceClass(setting schema.Entity) string {
	for item := range setting.Get("items").Entities() {
		if itemName(item) == "tolerance class" {
			return strings.TrimSpace(item.Get("description").Text())
		}
	}
	return ""
}

// toleranceOwner follows a property definition up to its product, perhaps through its shape or an aspect.
func toleranceOwner(e schema.Entity) schema.Entity {
	const longestWay = 4
	for i := 0; i < longestWay && !e.Is(schema.ProductDefinition); i++ {
		e = cmp.Or(e.Ref("definition"), e.Ref("of_shape"))
	}
	if !e.Is(schema.ProductDefinition) {
		return schema.Entity{}
	}
	return e
}

func readToleranceTable(e schema.Entity) (table property.ToleranceTable, findings []diag.Finding) {
	table = property.ToleranceTable{ID: e.ID(), Name: e.Get("name").Text()}
	for item := range e.Get("items").Entities() {
		cell, angular, err := readToleranceCell(item)
		if err == nil && len(table.Cells) > 0 && angular != table.Angular {
			err = errors.New("it mixes lengths and angles in one table")
		}
		if err != nil {
			findings = append(findings, e.Finding(diag.Warning, CodeToleranceInvalid, "the tolerance table's cell #%d is left out: %v", item.ID(), err))
			continue
		}
		table.Cells, table.Angular = append(table.Cells, cell), angular
	}
	// Classes keep the file's order, which runs from fine to coarse.
	order := map[string]int{}
	for i, cell := range slices.Backward(table.Cells) {
		order[cell.Class] = i
	}
	slices.SortStableFunc(table.Cells, func(a, b property.ToleranceCell) int {
		return cmp.Or(cmp.Compare(order[a.Class], order[b.Class]), cmp.Compare(a.Digits, b.Digits), cmp.Compare(a.From, b.From))
	})
	return table, findings
}

func readToleranceCell(e schema.Entity) (cell property.ToleranceCell, angular bool, err error) {
	if !e.Is(schema.DefaultToleranceTableCell) {
		return cell, false, errors.New("it is no default_tolerance_table_cell")
	}
	cell = property.ToleranceCell{ID: e.ID(), Class: strings.TrimSpace(e.Get("name").Text())}
	_, items := e.Get("item_element").Typed()
	var hasUpper, hasLower bool
	for item := range items.Entities() {
		name := itemName(item)
		number, isNumber := item.Get("value_component").Float()
		size, isAngle := schema.UnitSize(item.Ref("unit_component"))
		if isAngle {
			size *= 180 / math.Pi
		}
		switch value := number * size; {
		case name == "cell description":
			cell.Description = item.Get("description").Text()
		case name == "significant number of digits" && number >= 1 && number < 100:
			cell.Digits = int(number)
		case !isNumber || size == 0 || math.IsInf(value, 0):
			return cell, false, fmt.Errorf("#%d is neither a length nor an angle", item.ID())
		case name == "lower limit":
			cell.From = value
		case name == "upper limit":
			cell.To = value
		case strings.HasSuffix(name, "tolerance value"):
			if !strings.HasPrefix(name, "lower") {
				cell.Upper, hasUpper = value, true
			}
			if !strings.HasPrefix(name, "upper") {
				cell.Lower, hasLower = -math.Abs(value), true
			}
			angular, cell.UnitSize, cell.Unit = isAngle, size, toleranceSymbol(size, isAngle)
		}
	}
	if cell.Unit == "" { // one with no usual symbol
		cell.UnitSize, cell.Unit = 1, toleranceSymbol(1, angular)
	}
	switch {
	case !hasUpper || !hasLower:
		err = errors.New("it has no tolerance, or only one side of it")
	case cell.To != 0 && cell.To < cell.From:
		err = errors.New("its upper limit is below its lower limit")
	}
	return cell, angular, err
}

func toleranceSymbol(size float64, angular bool) string {
	symbols := map[string]float64{"µm": 0.001, "mm": 1, "cm": 10, "m": 1000, "in": 25.4}
	if angular {
		symbols = map[string]float64{"°": 1}
	}
	for symbol, own := range symbols {
		if math.Abs(size/own-1) < 1e-6 {
			return symbol
		}
	}
	return ""
}
