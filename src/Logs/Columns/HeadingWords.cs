namespace Rotable.Logs;

/// <summary>
/// The words of common headings, in lower case and without accents, the surest first. After English come German, French, Spanish,
/// Portuguese, Italian, Dutch, the Nordic languages and Polish.
/// </summary>
internal static class HeadingWords
{
    /// <summary>Words for a date or a time.</summary>
    public const string Moments = "timestamp|time|date|day|dt|ts|tm|datum|zeitpunkt|zeitstempel|uhrzeit|zeit|heure|jour|horodatage|" +
        "fecha|hora|dia|data|orario|ora|giorno|tijdstip|tijd|dag|dato|tidspunkt|tidpunkt|tid|aika|pvm|godzina|czas";

    /// <summary>Words that join those to the rest of a heading, and the units that a trace counts in.</summary>
    public const string Links = "at|on|of|and|und|der|am|um|tag|et|de|du|d|la|le|y|del|e|da|do|di|van|seconds|secs|sec|ms|s";

    public static readonly string[] Times = Split("time tm zeit heure ora tijd tid aika godzina czas");

    public static readonly string[] Starts = Split("start started begin pickup connect connection plugin entry rental hire " +
        "beginn anfang einfahrt abholung debut entree connexion inicio comienzo entrada conexion inizio ingresso entrata aanvang " +
        "borjan alku rozpoczecia poczatek");

    public static readonly string[] Ends = Split("end ended stop stopped finish finished return returned dropoff disconnect " +
        "disconnection plugout unplug exit ende ruckgabe rueckgabe ausfahrt fin retour sortie restitution deconnexion final termino " +
        "devolucion desconexion fim devolucao fine uscita restituzione riconsegna einde eind slut slutt loppu palautus " +
        "zakonczenia koniec zwrotu");

    public static readonly string[] Arriving = Split("arrival arrived checkin checkedin admission admit admitted ankunft anreise " +
        "aufnahme arrivee llegada arribo ingreso chegada arrivo ricovero aankomst opname ankomst");

    public static readonly string[] Departing = Split("departure departed checkout checkedout discharge discharged disch abfahrt abreise " +
        "entlassung depart salida retiro alta egreso partida saida partenza dimissione vertrek ontslag avgang avresa");

    public static readonly string[] Loans = Split("checkout checkedout borrowed borrow loan loaned issue issued lent rent rented " +
        "ausleihe ausleih ausgabe emprunt pret prestamo emprestimo retirada prestito prelievo uitleen uitlening utlan " +
        "wypozyczenia wynajmu");

    /// <summary>These name too many other things to count unless they are all of a heading but its words for a date or time.</summary>
    public static readonly string[] ShortStarts = Split("in from von desde dal dalle vanaf fra od doa");

    public static readonly string[] ShortEnds = Split("out to until bis hasta ate al alle tot til till dod");

    /// <summary>These may be of the row rather than of the use, and count only when nothing else does.</summary>
    public static readonly string[] WeakStarts = Split("submit submitted submission request requested call opened creation created");

    public static readonly string[] WeakEnds = Split("drop completion completed deletion deleted closed terminated released");

    public static readonly string[] Bookings = Split("booked booking reserved buchung gebucht reserva prenotazione boeking");

    public static readonly string[] Cancellations = Split("cancelled canceled cancellation cancelation cancel storno stornierung " +
        "annulation cancelacion cancelamento cancellazione annulering");

    public static readonly string[] Statuses = Split("reservationstatus bookingstatus status");

    public static readonly string[] Orders = Split("order invoice sale sales transaction demand week bestell auftrag commande vente " +
        "pedido venta ordine vendita");

    public static readonly string[] Periods = Split("month period yearmonth monthyear quarter monat periode mois mes periodo mese maand");

    /// <summary>Time spent waiting for a unit.</summary>
    public static readonly string[] Queues = Split("q queue queued wait waited waiting wartezeit attente espera attesa wachttijd");

    /// <summary>Time spent before or beside a use.</summary>
    public static readonly string[] Waits = [.. Queues, .. Split("hold ring vru ivr wrap idle lead cpu think delay overdue")];

    public static readonly string[] Plans = Split("planned scheduled sched expected estimated predicted due requested limit max " +
        "geplant geplante soll prevu prevue previsto prevista gepland");

    /// <summary>Dates that a log may have beside those of a use.</summary>
    public static readonly string[] OtherDates = [.. Bookings, .. Cancellations, .. Statuses, .. Plans, .. Split(
        "birth born dob updated modified exported loaded expiry expires registered payment paid fallig echeance vencimiento scadenza")];

    /// <summary>Whole headings of lengths.</summary>
    public static readonly string[] Lengths = Split("duration tripduration totalduration nights totalnights lengthofstay los stay " +
        "minutes hours days seconds elapsed elapsedraw runseconds");

    /// <summary>Parts of headings of lengths.</summary>
    public static readonly string[] LengthParts = Split("duration dauer duree duracion duracao durata duur varighet varighed kesto " +
        "czastrwania elapsed runtime talktime servicetime handletime handlingtime triptime traveltime ridelength lengthofstay");

    public static readonly string[] Origins = Split("start from origin departure pickup pu checkout von ausleih abhol depart debut " +
        "origen retiro inicio salida origem partida retirada partenza prelievo vertrek begin wynajmu");

    public static readonly string[] Destinations = Split("end to destination arrival return dropoff do ziel nach ende ruckgabe " +
        "rueckgabe arrivee retour fin destino arribo llegada chegada devolucao fim arrivo destinazione aankomst eind slut zwrotu");

    /// <summary>What follows an origin or a destination in a whole heading.</summary>
    public static readonly string[] Places =
        Split("stationid stationnumber stationcode locationid station stationname location kiosk kioskname zone");

    public static readonly string[] PlaceParts = Split("station estacion estacao stazione stasjon stacja standort location terminal zone");

    public static readonly string[] NameWords = Split("name nom nombre nome naam namn navn nimi nazwa");

    public static readonly string[] Vehicles = Numbered("bike bicycle cycle vehicle car scooter taxi fahrrad fahrzeug velo vehicule bici " +
        "bicicleta bicicletta fiets");

    public static readonly string[] Items =
        [.. Numbered("part sku item product article material artikel teil piece articulo producto articolo"), "stockcode"];

    public static readonly string[] Quantities = Split("quantity qty demand units unitssold orderquantity quantityordered sales menge " +
        "anzahl quantite cantidad quantidade quantita aantal antal ilosc consumption usage consumed issued sold pieces pcs verbrauch " +
        "bedarf absatz stuck stueck consommation demande ventes consumo demanda ventas unidades vendas domanda vendite verbruik afzet " +
        "forbrukning forbruk forbrug kulutus zuzycie");

    public static readonly string[] Cancelled = Split("iscanceled iscancelled canceled cancelled reservationstatus bookingstatus " +
        "storniert annule annulee cancelado cancelada annullato annullata geannuleerd");

    public static string[] Split(string words) => words.Split(' ');

    private static string[] Numbered(string nouns) =>
        [.. Split(nouns).SelectMany(noun => Split("id number nummer no nr code").Select(word => noun + word).Concat(["id" + noun, noun]))];
}
