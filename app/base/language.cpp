#include "app/base/language.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

thread_local bool isEnglishWanted = false;

class Translator : public QTranslator
{
public:
    explicit Translator(const QString& language) : QTranslator(QCoreApplication::instance())
    {
        // English has a catalogue too, for its plurals.
        std::ignore = m_english.load(u":/i18n/triangulum_en"_s);
        if (language != u"en" && m_own.load(u":/i18n/triangulum_"_s + language))
            std::ignore = m_qt.load(u"qtbase_"_s + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }

    bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* text, const char* disambiguation, int count) const override
    {
        for (const QTranslator* catalogue : {&m_own, &m_qt, &m_english})
            if (catalogue == &m_english || !isEnglishWanted)
                if (QString found = catalogue->translate(context, text, disambiguation, count); !found.isEmpty())
                    return found;
        return {};
    }

private:
    QTranslator m_own;
    QTranslator m_qt;
    QTranslator m_english;
};

QString systemLanguage()
{
    for (const QString& wanted : QLocale().uiLanguages())
        if (QString language = wanted.section(u'-', 0, 0); languages().contains(language))
            return language;
    return u"en"_s;
}

} // namespace

QStringList languages()
{
    QStringList codes;
    for (const QFileInfo& catalogue : QDir(u":/i18n"_s).entryInfoList(QDir::Files, QDir::Name))
        codes << catalogue.baseName().section(u'_', 1);
    return codes;
}

void installLanguage(const QString& language)
{
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    QCoreApplication::installTranslator(new Translator(languages().contains(language) ? language : systemLanguage()));
}

InEnglish::InEnglish(bool applies) : m_wasActive(std::exchange(isEnglishWanted, isEnglishWanted || applies)) {}

InEnglish::~InEnglish()
{
    isEnglishWanted = m_wasActive;
}

bool InEnglish::isActive()
{
    return isEnglishWanted;
}

} // namespace triangulum
