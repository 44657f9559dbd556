package interp

// LinkType is the type of a [Link].
const LinkType Type = "link"

// Link names a text file, as in ":w out.txt". Unlike other values, it has a state.
type Link struct {
	Name    string
	Written bool   // since it was opened
	Opened  string // "r" for reading, "w" for writing, or "" if it is closed
}

func init() {
	declareType(LinkType, kind{
		conversions: []conversion{{distances{StringType: 1}, LinkType, func(_ *Interpreter, v Value) Value {
			return &Link{Name: string(v.(String))}
		}}},
		initial: func(*Interpreter) Value { return &Link{} },
	})
}

// Type implements Value.
func (*Link) Type() Type { return LinkType }

func (l *Link) inline(*Interpreter) string    { return l.Name }
func (l *Link) save(w *snapshot, name string) { w.statement(LinkType, spelt(name), quote(l.Name)) }
func (l *Link) savedItem(w *snapshot) string  { return w.declared(l) }
