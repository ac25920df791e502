#pragma once

#include "app/study/document/comparison.h"

namespace triangulum {

// The report's paragraphs. One that does not apply is empty.

QStringList dataParagraphs(const StudyTable& table);
QStringList resultParagraphs(const Compared& subject);
QStringList firmnessParagraphs(const Compared& subject);

} // namespace triangulum
