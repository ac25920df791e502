#pragma once

#include "app/base/job_control.h"
#include "app/import/formats/allowance.h"
#include "app/import/formats/archive_member.h"
#include "app/import/workbook.h"

namespace triangulum {

/// One workbook with the sheets of all members, named "Z.txt" or "2019.xls/Use". Members that hold no table or cannot
/// be read are named in notes. Throws UserError if that leaves none.
Workbook readArchive(std::vector<ArchiveMember> members, const TextFormat& format, Allowance& allowance,
                     const JobControl& control, int depth);

} // namespace triangulum
