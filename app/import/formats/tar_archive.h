#pragma once

#include "app/import/formats/archive_member.h"

#include <vector>

namespace triangulum {

bool isTar(const QByteArray& bytes);

/// The plain files, without links and folders. Throws UserError for damage.
std::vector<ArchiveMember> tarMembers(const QByteArray& bytes);

} // namespace triangulum
