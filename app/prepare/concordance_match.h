#pragma once

#include "app/prepare/concordance.h"

#include <array>

namespace triangulum {

/// Of the concordances that we write. They are English in every language, so that the file reads the same anywhere.
inline constexpr std::array<QLatin1String, 6> ownHeadings{QLatin1String("Code"),       QLatin1String("Name"),
                                                          QLatin1String("Region"),     QLatin1String("Group code"),
                                                          QLatin1String("Group name"), QLatin1String("Group region")};

/// True if it has those headings alone, with the code first.
bool isOwn(const Concordance& concordance);

/// Where one column of a concordance names the sectors.
struct Mentions {
    int column = -1;
    std::vector<std::vector<int>> lines; ///< For each sector.
    int named = 0;
    int weight = 0;          ///< Like `named`, but a code that had to lose a prefix counts for less.
    std::vector<int> rivals; ///< Columns that name as many in other lines, such as those of another sheet.
};

/// True if the column has a cell in some sector's line.
bool hasValues(const Concordance& concordance, const Mentions& mentions, int column);

/// In the one of these columns that names most sectors; the first of equals.
Mentions bestMentions(const std::vector<Sector>& sectors, const Concordance& concordance,
                      const std::vector<int>& columns);

/// The columns that a user means by a heading, a letter or a number: several only if sheets share the heading, and all
/// for an empty text. Throws UserError for none.
std::vector<int> columnsCalled(const Concordance& concordance, const QString& text);

/// With single spaces.
QString cellAt(const Concordance& concordance, int line, int column);

/// Their headings, in quotation marks.
QString listOf(const Concordance& concordance, const std::vector<int>& columns);

bool soundsLikeHeading(const QString& cell);

} // namespace triangulum
