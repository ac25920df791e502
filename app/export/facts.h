#pragma once

#include "app/study/document/comparison.h"

namespace triangulum {

// Rows of a name and a value, which let a reader trace a result.
QList<QStringList> sourceFacts(const StudyTable& table);
QList<QStringList> resultFacts(const Compared& subject);

} // namespace triangulum
