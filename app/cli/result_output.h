#pragma once

#include "app/study/batch.h"

#include <QJsonObject>

namespace triangulum {

// Both report the batch's best run. Programs rely on the JSON's keys, which are listed in docs/command-line.md.

QJsonObject resultJson(const StudyTable& table, const Batch& batch, bool withLog);
void printResult(const StudyTable& table, const Batch& batch, bool withLog);

} // namespace triangulum
