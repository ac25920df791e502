#pragma once

#include "app/study/document/study_table.h"
#include "app/study/document/study_view.h"

namespace triangulum {

inline constexpr QStringView studyExtension = u"triangulum";

/// All that a study file holds; see docs/study-format.md. Its tables and orderings have no ids.
struct SavedStudy {
    std::vector<StudyTable> tables;
    StudyView view;
};

/// By its first bytes, or else by its extension, so that a damaged study is not taken for a table.
bool isStudyFile(const QString& path);

/// A run that is still live is saved as stopped.
QByteArray encodeStudy(const SavedStudy& study);

// These throw UserError, or NotEnoughMemory. All objectives are worked out anew, and a bound or proof that they
// contradict is dropped.
SavedStudy decodeStudy(QByteArrayView bytes, const JobControl& control = {});
SavedStudy openStudy(const QString& path, const JobControl& control = {});
void saveStudy(const QString& path, const SavedStudy& study, const JobControl& control = {});

} // namespace triangulum
