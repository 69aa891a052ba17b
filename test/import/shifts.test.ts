import { expect, test } from 'vitest';
import { read } from './reading.ts';

const HEADER = 'relocator,start,end,start_zone,break_start,break_end';

test.each([
  HEADER,
  'Name,From,To,Station,Lunch from,Lunch to',
  'Fahrer,Schichtbeginn,Schichtende,Startzone,Pausenbeginn,Pausenende',
  'Chauffeur,Début,Fin,Zone de départ,Début de pause,Fin de pause',
  'Conductor,Hora de inicio,Hora de fin,Zona inicial,Inicio descanso,Fin descanso',
  'Autista,Inizio turno,Fine turno,Zona di partenza,Inizio pausa,Fine pausa',
  'Medewerker,Begintijd,Eindtijd,Startlocatie,Begin pauze,Einde pauze',
  'Kierowca,Początek,Koniec,Strefa początkowa,Początek przerwy,Koniec przerwy',
])('%s', async (header) => {
  expect((await read([header, 'Ann,6:00,2:00 PM,12,10.00,10:30:00'])).shifts).toEqual([
    { relocator: 'Ann', start: 360, end: 840, startZone: '12', breaks: [{ start: 600, end: 630 }] },
  ]);
});

test('whole days, nights, further breaks and rows that stop early', async () => {
  const rows = ['Ann,00:00,24:00', 'Bo,22:00,06:00,,23:45,00:15,03:00,03:30'];
  expect((await read([`${HEADER},break2_start,break2_end`, ...rows])).shifts).toEqual([
    { relocator: 'Ann', start: 0, end: 1440, breaks: [] },
    {
      relocator: 'Bo',
      start: 1320,
      end: 1800,
      breaks: [
        { start: 1425, end: 1455 },
        { start: 1620, end: 1650 },
      ],
    },
  ]);
});

test('first and last names are joined', async () => {
  expect((await read('Last name,First name,Start,End\nSmith,Ann,6,14')).shifts[0].relocator).toBe('Ann Smith');
});

test('impossible shifts are rejected', async () => {
  const rows = [
    'Ann,06:00,14:00',
    'Ann,13:00,18:00',
    'Bo,06:00,14:00,,15:00,15:30',
    'Cy,06:00,14:00,,10:00,',
    'Di,06:00,25:61',
  ];
  expect((await read([HEADER, ...rows])).rejected).toEqual([
    { line: 3, reason: 'Ann also works 06:00–14:00.' },
    { line: 4, reason: 'The break 15:00–15:30 is not inside the shift.' },
    { line: 5, reason: "The break's end is missing." },
    { line: 6, reason: '"25:61" is not a time of day such as 06:30.' },
  ]);
});

test('a break without its start and end is not dropped in silence', async () => {
  const { notes } = await read('name,start,end,break\nAnn,06:00,14:00,30');
  expect(notes).toEqual([expect.stringContaining('No break was read from "break"')]);
});

test('a roster of several days is refused', async () => {
  await expect(read('date,name,start,end\n2024-04-29,Ann,6:00,14:00\n2024-04-30,Bo,6:00,14:00')).rejects.toThrow(
    /several days/,
  );
});

test('a header alone is an empty roster', async () => {
  expect(await read(HEADER)).toMatchObject({ kind: 'shifts', shifts: [], notes: [expect.stringContaining('no rows')] });
});
