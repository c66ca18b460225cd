"""Which language the console speaks: the one asked for, else the one remembered, else the system's."""

from functools import partial

from PySide6.QtCore import QLibraryInfo, QLocale, QSettings, QTranslator
from PySide6.QtGui import QActionGroup, QFontMetrics
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from coride.console import dialogs
from coride.console.language import translator
from coride.console.language.catalogue import LANGUAGES, file_of, read_catalogue
from coride.console.words import tr

_NO_FONT = (
    "The console stays in English, because no Chinese font is installed. Install one and start it again: "
    "fonts-wqy-microhei on Debian and Ubuntu, or Noto Sans CJK SC elsewhere."
)


def chosen(settings: QSettings, asked: str | None = None) -> str:
    of_system = (tag.partition("-")[0] for tag in QLocale.system().uiLanguages())
    return next(str(code) for code in (asked, settings.value("language"), *of_system, "en") if str(code) in LANGUAGES)


def speak(code: str) -> str:
    """From now on, so it comes before any window is made. Gives what to tell the user if it cannot be done."""
    if code != "en" and not can_show(code):
        speak("en")
        return _NO_FONT
    locale, application = QLocale(LANGUAGES[code].locale), QApplication.instance()
    QLocale.setDefault(locale)
    translator.use(translator.Translator(code, read_catalogue(file_of(code))))
    assert application is not None
    qt_words = application.findChild(QTranslator) or QTranslator(application)
    application.removeTranslator(qt_words)
    if code != "en" and qt_words.load(
        locale, "qtbase", "_", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    ):
        application.installTranslator(qt_words)
    return ""


def can_show(code: str) -> bool:
    metrics = QFontMetrics(QApplication.font())
    return all(metrics.inFontUcs4(ord(letter)) for letter in LANGUAGES[code].name)


def offer_languages(menu: QMenu, window: QWidget, settings: QSettings) -> None:
    """The submenu is named so that whoever cannot read the console can still find it."""
    languages = menu.addMenu("Language · 语言")
    group, remembered = QActionGroup(languages), str(settings.value("language", ""))
    names = {"": tr("As the system"), **{code: language.name for code, language in LANGUAGES.items()}}
    for code, name in names.items():
        languages.addAction(action := group.addAction(name))
        action.setCheckable(True)
        action.setChecked(code == remembered)
        action.triggered.connect(partial(_remember, window, settings, code))


def _remember(window: QWidget, settings: QSettings, code: str, _checked: bool = True) -> None:
    settings.setValue("language", code)
    if not can_show(code := chosen(settings)):
        dialogs.tell(window, _NO_FONT)
    elif code != translator.current().code:
        dialogs.tell(window, "The language changes when the console is next started.\n下次启动调度台时将切换语言。")
