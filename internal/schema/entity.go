package schema

import (
	"fmt"

	"github.com/stepshade/stepshade/internal/diag"
)

// Entity is an instance in a model, a reference to one that is missing, or, as the zero value, absent.
// Every method accepts all three, so a chain of references needs one check, at its end.
type Entity struct {
	model *Model
	// ref is the index plus one, or minus the number of a missing instance.
	ref int64
}

// Valid reports whether the instance exists.
func (e Entity) Valid() bool { return e.ref > 0 }

// Missing reports whether e is a reference to an instance that the file lacks.
func (e Entity) Missing() bool { return e.ref < 0 }

// ID returns the instance number, that of a missing instance too. It is 0 for an absent one.
func (e Entity) ID() int64 {
	if !e.Valid() {
		return -e.ref
	}
	return e.model.file.ID(e.Index())
}

// Index returns the instance's place in the model, or -1 if it is not valid.
func (e Entity) Index() int { return int(max(e.ref, 0)) - 1 }

// Model returns the model that e belongs to, or nil if e is absent.
func (e Entity) Model() *Model { return e.model }

func (e Entity) kind() *kind { return &e.model.kinds[e.model.file.TypeIndex(int(e.ref-1))] }

// Is reports whether e is an instance of t or of one of its subtypes.
func (e Entity) Is(t Type) bool { return e.Valid() && e.kind().types.has(t) }

// TypeName names the entity in lower case, for messages. Of a complex instance it names the most specific parts.
func (e Entity) TypeName() string {
	switch {
	case e.Valid():
		return e.kind().name
	case e.Missing():
		return "missing instance"
	}
	return "nothing"
}

// Get returns the attribute with the given EXPRESS name. Where two supertypes use one name, the first wins.
func (e Entity) Get(name string) Value {
	if !e.Valid() {
		return Value{}
	}
	attributes := e.kind().attributes
	for i := range attributes {
		if a := &attributes[i]; a.name == name {
			body := e.model.file.Body(int(e.ref - 1))
			if a.part >= 0 {
				body = body.Part(int(a.part))
			}
			return Value{e.model, body.At(int(a.position))}
		}
	}
	return Value{}
}

// Ref returns the entity that an attribute refers to.
func (e Entity) Ref(name string) Entity { return e.Get(name).Entity() }

// Finding returns a finding about e.
func (e Entity) Finding(severity diag.Severity, code diag.Code, format string, args ...any) diag.Finding {
	finding := diag.Finding{
		Severity: severity, Code: code, Instance: e.ID(), Offset: diag.NoOffset, Message: fmt.Sprintf(format, args...),
	}
	if e.Valid() {
		finding.Offset = e.model.file.Offset(e.Index())
	}
	return finding
}

// Loss returns an error finding about e that costs something in the picture.
func (e Entity) Loss(code diag.Code, format string, args ...any) diag.Finding {
	finding := e.Finding(diag.Error, code, format, args...)
	finding.Lost = true
	return finding
}
