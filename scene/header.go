package scene

import (
	"cmp"
	"strings"

	"github.com/stepshade/stepshade/internal/schema"
)

func readHeader(model *schema.Model) Header {
	const timeStamp, preprocessor, originatingSystem = 1, 4, 5 // places in FILE_NAME
	field := func(position int) string { return strings.TrimSpace(model.Header("FILE_NAME", position).Text()) }
	// The schema's name may be followed by its object identifier in braces.
	name, _, _ := strings.Cut(model.Header("FILE_SCHEMA", 0).At(0).Text(), "{")
	return Header{
		Schema: strings.ToUpper(strings.TrimSpace(name)),
		System: cmp.Or(field(originatingSystem), field(preprocessor)),
		Time:   field(timeStamp),
	}
}
