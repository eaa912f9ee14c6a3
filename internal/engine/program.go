package engine

import (
	"fmt"
	"io/fs"
	"strings"

	"github.com/go-gl/gl/v3.3-core/gl"

	"github.com/stepshade/stepshade/shaders"
)

// programKey names a set of shader files and the features defined in them, apart by spaces.
type programKey struct{ name, features string }

type program struct {
	id       uint32
	uniforms map[string]int32
}

// use makes a program current. Each is compiled when first needed, since a software driver takes long over it.
func (r *Renderer) use(name, features string) (*program, error) {
	key := programKey{name, features}
	p := r.programs[key]
	if p == nil {
		id, err := link(key)
		if err != nil {
			return nil, fmt.Errorf("shader %s: %w", name, err)
		}
		if r.programs == nil {
			r.programs = map[programKey]*program{}
		}
		p = &program{id, map[string]int32{}}
		r.programs[key] = p
	}
	gl.UseProgram(p.id)
	return p, nil
}

// at returns a uniform's location. That of one which a feature leaves unused is -1, which OpenGL ignores.
func (p *program) at(name string) int32 {
	location, ok := p.uniforms[name]
	if !ok {
		text, free := gl.Strs(name + "\x00")
		defer free()
		location = gl.GetUniformLocation(p.id, *text)
		p.uniforms[name] = location
	}
	return location
}

// The texture units. Samplers of different types may not share one.
const (
	looksUnit = iota
	depthUnit
	glassDepthUnit
	fartherUnit
	nearerUnit
	materialsUnit
	texturesUnit
	imagesUnit
)

func (p *program) sample(name string, unit int32, kind, texture uint32) {
	gl.ActiveTexture(gl.TEXTURE0 + uint32(unit))
	gl.BindTexture(kind, texture)
	gl.Uniform1i(p.at(name), unit)
}

func link(key programKey) (uint32, error) {
	var header strings.Builder
	header.WriteString("#version 330 core\n")
	for feature := range strings.FieldsSeq(key.features) {
		header.WriteString("#define " + feature + "\n")
	}
	header.WriteString("#line 1\n")

	id := gl.CreateProgram()
	err := attach(id, gl.VERTEX_SHADER, header.String(), key.name+".vert")
	if _, absent := fs.Stat(shaders.FS, key.name+".geom"); err == nil && absent == nil {
		err = attach(id, gl.GEOMETRY_SHADER, header.String(), key.name+".geom")
	}
	if err == nil {
		err = attach(id, gl.FRAGMENT_SHADER, header.String(), key.name+".frag")
	}
	if err == nil {
		gl.LinkProgram(id)
		err = outcome(id, gl.LINK_STATUS, gl.GetProgramiv, gl.GetProgramInfoLog)
	}
	if err != nil {
		gl.DeleteProgram(id)
		return 0, err
	}
	return id, nil
}

// readSource returns a shader file with its #include lines replaced.
func readSource(file string) (string, error) {
	text, err := shaders.FS.ReadFile(file)
	if err != nil {
		return "", err
	}
	var source strings.Builder
	for line := range strings.Lines(string(text)) {
		if name, found := strings.CutPrefix(line, "#include "); found {
			if line, err = readSource(strings.Trim(name, "\"\r\n")); err != nil {
				return "", err
			}
		}
		source.WriteString(line)
	}
	return source.String(), nil
}

func attach(programID, stage uint32, header, file string) error {
	source, err := readSource(file)
	if err != nil {
		return err
	}
	text, free := gl.Strs(header + source + "\x00")
	defer free()
	id := gl.CreateShader(stage)
	defer gl.DeleteShader(id) // it lasts as long as the program
	gl.ShaderSource(id, 1, text, nil)
	gl.CompileShader(id)
	gl.AttachShader(programID, id)
	return outcome(id, gl.COMPILE_STATUS, gl.GetShaderiv, gl.GetShaderInfoLog)
}

// outcome returns the driver's log as an error if compiling or linking failed.
func outcome(id, status uint32, get func(uint32, uint32, *int32), getLog func(uint32, int32, *int32, *uint8)) error {
	var ok, length int32
	if get(id, status, &ok); ok != gl.FALSE {
		return nil
	}
	log := make([]byte, 2048)
	getLog(id, int32(len(log)), &length, &log[0])
	return fmt.Errorf("the driver refused it: %s", log[:length])
}
