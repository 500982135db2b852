// Pages report here what only they can see, such as a click on a decoy.
export const pageEventRoutes = ['creator', 'www'].map((service) => ({
  on: `POST ${service} /stand-in/event`,
  access: 'anyone',
  answer(request, { record }) {
    const { list, entry } = request.json();
    record[list].push(entry);
    return { status: 204 };
  },
}));
