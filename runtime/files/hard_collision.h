#pragma once

#include "files/event_parts.h"
#include "spec/physics_settings.h"
#include "spec/recorded_collision.h"

namespace caliburn {

/// Undoes what beams and photons did to an event, and the rounding of its energies. For our own
/// events, `settings` are those of their run. Throws InputError if rounding cannot explain why
/// momentum is not conserved or a fermion is off its shell.
RecordedCollision hard_collision(const StoredEvent& event, const EventParts& parts,
                                 const PhysicsSettings& settings, bool is_ours);

}  // namespace caliburn
