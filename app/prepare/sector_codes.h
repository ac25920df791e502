#pragma once

#include "app/table/table.h"

#include <QSet>

namespace triangulum {

QStringList codesOf(const std::vector<Sector>& sectors);

/// Without the word that nearly all of them start with, as in CPA_A01 or TTL_19.
QStringList withoutSharedWord(QStringList codes);

/// Without the letters that nearly all of them have before their numbers, as in D10T12 or c1.
QStringList withoutSharedLetters(QStringList codes);

/// True if most are the numbers from 1 with no gap, which say nothing about a sector.
bool areRunningNumbers(const QStringList& codes);

/// Hands out codes that differ, also after foldLabel().
class DistinctCodes
{
public:
    /// That code, with a number after it if it is taken.
    QString take(const QString& code);

private:
    QSet<QString> m_taken;
};

} // namespace triangulum
