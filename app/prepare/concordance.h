#pragma once

#include "app/base/job_control.h"
#include "app/table/table.h"

namespace triangulum {

/// Lines that assign something to sectors: a group, or a new name.
struct Concordance {
    QStringList headings; ///< One for each column: its letter, where the file has no headings.
    std::vector<QStringList> lines;
    std::vector<int> rows; ///< For messages: the row of the file that each line is from, counted from 1. May be empty.

    bool operator==(const Concordance& other) const { return headings == other.headings && lines == other.lines; }
};

/// The columns of the sectors and of what they are assigned, by heading, letter or number. Empty means "detect it".
struct ConcordanceColumns {
    QString from;
    QString to;
};

/// From any format that tables are read from. Several sheets stand side by side, each with its own lines. Throws
/// UserError, which names the file.
Concordance readConcordance(const QString& path, const JobControl& control = {});

/// How many of the sectors the concordance names, in that column or else in its best one.
int countNamed(const std::vector<Sector>& sectors, const Concordance& concordance, const QString& from);

/// Fills in the columns that it detects. A sector that is missing stays a group of its own, with a warning. Throws
/// UserError for one in two groups, and where the columns are not plain.
Grouping groupedBy(const std::vector<Sector>& sectors, const Concordance& concordance, ConcordanceColumns& columns,
                   QStringList& warnings);

/// With the names that the concordance gives for their codes. The others keep theirs. A code without a region
/// serves for all regions. Throws UserError if it names no sector, or gives one two names.
std::vector<Sector> renamedBy(std::vector<Sector> sectors, const Concordance& names);

/// What gives this grouping again, with no columns named.
Concordance concordanceOf(const std::vector<Sector>& sectors, const Grouping& grouping);

/// What gives these names again.
Concordance namesOf(const std::vector<Sector>& sectors);

} // namespace triangulum
