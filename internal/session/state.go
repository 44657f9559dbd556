package session

import (
	"context"
	"encoding/json"

	"diq/internal/bridge"
)

// State returns the names, rings, procedures, options and all else that a later statement can
// depend on, for a front end whose process may die. Only the same program reads it.
func (s *Session) State(ctx context.Context) ([]byte, error) {
	var state bridge.State
	if err := byType.Try(ctx, s.Interp, func() { state = byType.State(s.Interp) }); err != nil {
		return nil, err
	}
	return json.Marshal(state)
}

// Restore gives a new session what State returned.
func (s *Session) Restore(ctx context.Context, saved []byte) error {
	var state bridge.State
	if err := json.Unmarshal(saved, &state); err != nil {
		return err
	}
	return byType.Try(ctx, s.Interp, func() { byType.Restore(s.Interp, state) })
}
