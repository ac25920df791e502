#pragma once

#include "app/study/document/study_table.h"

namespace triangulum {

// Rows of a name and a value, which let a reader trace a result.
QList<QStringList> sourceFacts(const StudyTable& table);
QList<QStringList> resultFacts(const StudyTable& table, const NamedOrdering& ordering);

} // namespace triangulum
