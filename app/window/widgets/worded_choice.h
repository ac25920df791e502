#pragma once

#include <QComboBox>
#include <QList>
#include <QString>

#include <algorithm>

namespace triangulum {

/// A list whose items each have a word that does not change with the language, for a study's view.
class WordedChoice : public QComboBox
{
public:
    WordedChoice(const char* name, const QString& accessibleName, const QList<std::pair<const char*, QString>>& items)
    {
        setObjectName(name);
        setAccessibleName(accessibleName);
        for (const auto& [word, text] : items)
            addItem(text, QString::fromLatin1(word));
    }

    QString word() const { return currentData().toString(); }
    /// An unknown word stands for the first.
    void setWord(const QString& word) { setCurrentIndex(std::max(0, findData(word))); }
};

} // namespace triangulum
